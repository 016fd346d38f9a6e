# A project of its own, as a user of the library would write it. It builds the example in the docs.
cmake_minimum_required(VERSION 3.22)
project(Example CXX)

if(BYWAY_REPOSITORY)
    include(FetchContent)
    FetchContent_Declare(byway GIT_REPOSITORY ${BYWAY_REPOSITORY} GIT_TAG ${BYWAY_COMMIT})
    FetchContent_MakeAvailable(byway)
else()
    find_package(Byway REQUIRED)
endif()

file(READ ../../docs/library.md page)
string(REGEX MATCH "```cpp\n([^`]*)```" block "${page}")
file(WRITE ${CMAKE_BINARY_DIR}/example.cpp "${CMAKE_MATCH_1}")
add_executable(example ${CMAKE_BINARY_DIR}/example.cpp)
target_link_libraries(example PRIVATE byway::core)
