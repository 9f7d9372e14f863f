target_sources(gusset_core PRIVATE report/report.cpp)
