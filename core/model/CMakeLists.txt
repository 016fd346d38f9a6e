find_package(Boost 1.74 REQUIRED)

byway_add_library(model)
target_link_libraries(byway_model PUBLIC byway::core Qt6::Core PRIVATE Boost::headers)
target_compile_definitions(byway_model PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
