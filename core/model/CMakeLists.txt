find_package(Boost 1.74 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Proj REQUIRED IMPORTED_TARGET proj>=8)

byway_add_library(model)
target_link_libraries(byway_model PUBLIC byway::core Qt6::Core PRIVATE Boost::headers PkgConfig::Proj)
target_compile_definitions(byway_model PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
# Only this file should parse Boost.Geometry's headers.
set_source_files_properties(segment_index.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
