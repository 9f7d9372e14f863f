target_sources(gusset_core PRIVATE plugin/metadata.cpp plugin/options.cpp plugin/preset.cpp plugin/registry.cpp)
