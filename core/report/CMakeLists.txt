byway_add_library(report)
target_link_libraries(byway_report PUBLIC byway::core byway::model byway::io Qt6::Core)
byway_optimise(byway_report -O1)
