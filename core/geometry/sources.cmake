target_sources(gusset_core PRIVATE geometry/outline.cpp geometry/outline_loops.cpp geometry/outline_sections.cpp)
target_sources(gusset_core PRIVATE
    geometry/body.cpp geometry/compose.cpp geometry/contour.cpp geometry/faults.cpp geometry/kernel.cpp
    geometry/path.cpp geometry/protocol.cpp
    geometry/repair.cpp geometry/shells.cpp geometry/triangulate.cpp geometry/worker_pool.cpp)
