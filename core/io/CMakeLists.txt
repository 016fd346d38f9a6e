find_package(nlohmann_json 3.10 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(byway_io STATIC ${sources})
add_library(byway::io ALIAS byway_io)
target_link_libraries(byway_io PUBLIC byway::core Qt6::Core PRIVATE nlohmann_json::nlohmann_json)
target_compile_options(byway_io PRIVATE $<$<CONFIG:Release>:-O2>)
target_precompile_headers(byway_io PRIVATE <QtCore> <ranges> <random> <stop_token> <variant>)
