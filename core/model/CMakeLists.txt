byway_add_library(model)
target_link_libraries(byway_model PUBLIC byway::core Qt6::Core)
