gusset_add_plugin(gusset-select select/select.cpp)
gusset_add_plugin(gusset-detail detail/detail.cpp)
gusset_add_plugin(gusset-place place/place.cpp)
