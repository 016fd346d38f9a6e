find_package(Boost 1.74 REQUIRED)
find_package(TBB REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_library(METIS_LIBRARY metis REQUIRED)
find_path(METIS_INCLUDE_DIR metis.h REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(OpenBLAS REQUIRED IMPORTED_TARGET GLOBAL openblas)

# The folders that need Qt are libraries of their own.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
    support/*.cpp graph/*.cpp routing/*.cpp paper/*.cpp oracles/*.cpp analysis/*.cpp measure/*.cpp)
# Each of these includes itself, once for each instruction set.
set(kernels paper/products/min_plus.cpp oracles/hierarchy/sweep.cpp analysis/lane_harm.cpp)
set(threads support/threads.cpp)
if(BYWAY_PLAIN_THREADS)
    set(threads ${PROJECT_SOURCE_DIR}/tests/plain_threads.cpp)
    list(TRANSFORM sources REPLACE ".*/support/threads.cpp" ${threads})
endif()
# GCC takes the private types of the last two for mistakes when they are included in a batch.
set_source_files_properties(${kernels} ${threads} measure/baselines.cpp routing/search.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3>)
add_library(byway_core STATIC ${sources})
add_library(byway::core ALIAS byway_core)
target_compile_features(byway_core PUBLIC cxx_std_20)
target_include_directories(byway_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(byway_core INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(byway_core PRIVATE
    $<BUILD_INTERFACE:Boost::headers> TBB::tbb hwy::hwy ${METIS_LIBRARY} ${CMAKE_DL_LIBS})
# Unoptimised, the oracles would make the tests take many minutes.
target_compile_options(byway_core PRIVATE $<$<CONFIG:Development>:-O1>)
# OpenBLAS is loaded at run time, so only its header is needed here.
target_include_directories(byway_core SYSTEM PRIVATE ${OpenBLAS_INCLUDE_DIRS} ${METIS_INCLUDE_DIR})
target_compile_definitions(byway_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS
    BYWAY_OPENBLAS="libopenblas.so.0")
# Every query counts bits. x86 processors have had the instruction since 2008.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    target_compile_options(byway_core PRIVATE -mpopcnt)
endif()
# In one large batch GCC runs out of its budget for inlining, and queries slow by a sixth.
set_target_properties(byway_core PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD_BATCH_SIZE 40)

# The linker keeps the first copy of an inline function. The programs and the tests are barely
# optimised, so the core goes first. Otherwise their copies would make it several times slower.
if(PROJECT_IS_TOP_LEVEL AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(byway_core INTERFACE
        "$<BUILD_INTERFACE:LINKER:--whole-archive;$<TARGET_FILE:byway_core>;LINKER:--no-whole-archive>")
endif()

if(PROJECT_IS_TOP_LEVEL)
    include(install.cmake)
endif()
