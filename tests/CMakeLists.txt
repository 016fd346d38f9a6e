find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(SQLite3 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Shapelib REQUIRED IMPORTED_TARGET shapelib)
include_directories(${PROJECT_SOURCE_DIR})

# Built here only so that the lint reads it. BYWAY_PLAIN_THREADS puts it in the core.
add_library(plain_threads OBJECT EXCLUDE_FROM_ALL plain_threads.cpp)
target_compile_features(plain_threads PRIVATE cxx_std_20)

# One program for each folder, and one CTest entry for each file in it. The file some_thing_test.cpp
# holds the class SomeThingTest.
function(byway_add_tests folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/main.cpp)
        list(APPEND sources main.cpp)
    endif()
    add_executable(${folder}_tests ${sources})
    target_compile_features(${folder}_tests PRIVATE cxx_std_20)
    target_link_libraries(${folder}_tests PRIVATE Qt6::Test ${ARGN})
    target_compile_definitions(${folder}_tests PRIVATE BYWAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
        BYWAY_INSTRUMENTED=$<CONFIG:Instrumented>)
    # Optimising the tests' own code takes longer than it saves.
    target_compile_options(${folder}_tests PRIVATE $<$<CONFIG:Release,Instrumented>:-O0>)
    set_target_properties(${folder}_tests PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    byway_automoc(${folder}_tests)
    foreach(source IN LISTS sources)
        if(source MATCHES "([a-z_]+)_test\\.cpp$")
            add_test(NAME ${folder}.${CMAKE_MATCH_1} COMMAND ${folder}_tests ${CMAKE_MATCH_1})
            set_tests_properties(${folder}.${CMAKE_MATCH_1} PROPERTIES
                TIMEOUT 600 SKIP_REGULAR_EXPRESSION "SKIP .*initTestCase")
        endif()
    endforeach()
endfunction()

byway_add_tests(core byway::core)
byway_add_tests(model byway::model)
byway_add_tests(io byway::io byway::report PkgConfig::Shapelib SQLite::SQLite3)
byway_add_tests(studies byway::studies)
# The study in the docs is compiled as it stands there.
set(page ${PROJECT_SOURCE_DIR}/docs/CONTRIBUTING.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} text)
string(REGEX MATCH "```cpp\n([^`]*)```" block "${text}")
set(example "${CMAKE_MATCH_1}")
file(CONFIGURE OUTPUT documented_study.inc CONTENT "@example@" @ONLY)
target_include_directories(studies_tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
byway_add_tests(teaching byway::teaching byway::io)
qt_add_resources(teaching_tests glossary PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/glossary.json)
byway_add_tests(ui byway::ui)
byway_add_tests(app Qt6::Gui)
add_dependencies(app_tests byway byway-cli)
add_dependencies(ui_tests byway-cli)
foreach(target app_tests ui_tests)
    target_compile_definitions(${target} PRIVATE BYWAY_PROGRAM_DIR="$<TARGET_FILE_DIR:byway-cli>")
endforeach()
add_test(NAME library.installed
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/library/check installed ${PROJECT_BINARY_DIR})
add_subdirectory(bench)
add_subdirectory(screenshots)
