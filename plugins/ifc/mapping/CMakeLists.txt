gusset_add_plugin(gusset-ifc-mapping
    adapt.cpp analysis.cpp bodies.cpp elements.cpp flatten.cpp forms.cpp loads.cpp materials.cpp output.cpp
    plugin.cpp profiles.cpp properties.cpp site.cpp solids.cpp units.cpp plugin.json)
