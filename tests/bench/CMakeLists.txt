find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(byway-bench EXCLUDE_FROM_ALL ${sources})
target_link_libraries(byway-bench PRIVATE benchmark::benchmark byway::ui PkgConfig::OpenBLAS)
target_compile_definitions(byway-bench PRIVATE BYWAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
