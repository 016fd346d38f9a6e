find_package(nlohmann_json 3.10 REQUIRED)

byway_add_library(io)
target_link_libraries(byway_io
    PUBLIC byway::core byway::model Qt6::Core
    PRIVATE nlohmann_json::nlohmann_json)
