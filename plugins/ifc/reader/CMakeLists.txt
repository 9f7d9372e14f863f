gusset_add_plugin(gusset-ifc-reader
    analysis.cpp curve.cpp curves.cpp facets.cpp figures.cpp habits.cpp items.cpp loads.cpp parts.cpp patch.cpp placements.cpp
    plugin.cpp profiles.cpp properties.cpp relations.cpp sets.cpp shells.cpp site.cpp solids.cpp surfaces.cpp
    units.cpp)
