target_sources(gusset_core PRIVATE
    model/edit.cpp model/feature.cpp model/guid.cpp model/model.cpp
    model/property.cpp model/shape.cpp model/shape_codec.cpp model/vec.cpp)
