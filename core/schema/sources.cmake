target_sources(gusset_core PRIVATE schema/conformance.cpp schema/dictionary.cpp schema/rules.cpp schema/value_check.cpp)
file(GLOB dictionaries ${PROJECT_SOURCE_DIR}/resources/dictionaries/*.txt)
gusset_embed(gusset_core gusset::schema::embeddedDictionary ${dictionaries})
