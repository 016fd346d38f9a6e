byway_add_library(studies)
target_link_libraries(byway_studies PUBLIC byway::report)
byway_optimise(byway_studies -O1)
