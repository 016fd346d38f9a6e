add_executable(byway-fuzz readers.cpp)
target_link_libraries(byway-fuzz PRIVATE byway::io byway::report byway::teaching)
target_compile_definitions(byway-fuzz PRIVATE BYWAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_options(byway-fuzz PRIVATE -fsanitize=fuzzer)
