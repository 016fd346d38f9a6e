cmake_minimum_required(VERSION 3.22)
project(Byway VERSION 0.1.0 LANGUAGES CXX
    DESCRIPTION "A desktop explorer for distance sensitivity oracles")

option(BYWAY_APPS "Build byway and byway-cli, which need Qt" ${PROJECT_IS_TOP_LEVEL})
option(BYWAY_TESTS "Build the tests" ${BYWAY_APPS})
option(BYWAY_FUZZ "Build byway-fuzz, which needs Clang" OFF)
option(BYWAY_PLAIN_THREADS "Run the tests on plain threads, for ThreadSanitizer" OFF)
option(BYWAY_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
# Most of a file's compile time goes to headers, which a library built as one batch parses once.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    -Wno-missing-field-initializers
    $<$<BOOL:${BYWAY_WERROR}>:-Werror>)

# Moc would parse the standard library again for each class, and needs nothing from it.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+/")

function(byway_automoc target)
    # Moc need not wait for the libraries that the target links, which would leave a core idle.
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
    # CMake 3.25 does not run moc again for a file that a glob has just found.
    file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
endfunction()

# Compiles every source under the current folder into byway::NAME.
function(byway_add_library name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(byway_${name} STATIC ${sources})
    add_library(byway::${name} ALIAS byway_${name})
    # Under the sanitizers, optimising these takes longer than their tests do. Fuzzing needs it.
    if(NOT BYWAY_FUZZ)
        target_compile_options(byway_${name} PRIVATE $<$<CONFIG:Instrumented>:-O0>)
    endif()
endfunction()

function(byway_optimise target level)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
endfunction()

# Release builds use -O2, and a target asks for more or less where that was measured to pay.
add_compile_options($<$<CONFIG:Release>:-O2>)

# GCC spends a tenth of a large batch's time collecting garbage that it has the memory to keep.
# The lint's Debug commands leave the option out, because clang-tidy does not know it.
add_compile_options($<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:--param=ggc-min-heapsize=1000000>)

include(GNUInstallDirs)
add_subdirectory(core)

if(BYWAY_APPS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg)
    add_compile_definitions(QT_NO_CAST_TO_ASCII QT_NO_FOREACH BYWAY_VERSION="${PROJECT_VERSION}")
    add_subdirectory(core/model)
    add_subdirectory(core/io)
    add_subdirectory(core/report)
    add_subdirectory(core/studies)
    add_subdirectory(core/teaching)
    add_subdirectory(ui)
    add_subdirectory(app)
endif()

if(BYWAY_FUZZ)
    add_subdirectory(tests/fuzz)
endif()

if(BYWAY_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
