add_executable(byway-screenshots EXCLUDE_FROM_ALL screenshots.cpp ../ui/driver.cpp)
target_link_libraries(byway-screenshots PRIVATE Qt6::Test byway::ui)
target_compile_definitions(byway-screenshots PRIVATE BYWAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_custom_target(screenshots byway-screenshots WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/docs/images)
