target_sources(gusset_core PRIVATE geometry/outline.cpp geometry/outline_loops.cpp geometry/outline_sections.cpp)
