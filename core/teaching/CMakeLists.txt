byway_add_library(teaching)
target_link_libraries(byway_teaching PUBLIC byway::core byway::model Qt6::Core PRIVATE byway::io byway::report)
byway_optimise(byway_teaching -O0)
