add_library(byway_arguments STATIC arguments.cpp)
target_link_libraries(byway_arguments PUBLIC byway::io)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(byway-cli ${sources})
target_link_libraries(byway-cli PRIVATE byway_arguments)

file(GLOB sources CONFIGURE_DEPENDS gui/*.cpp)
add_executable(byway ${sources})
target_link_libraries(byway PRIVATE byway_arguments byway::ui)

include(install.cmake)
