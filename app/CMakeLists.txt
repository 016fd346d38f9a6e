add_library(byway_arguments STATIC arguments.cpp console.cpp)
target_link_libraries(byway_arguments PUBLIC byway::core byway::model byway::io byway::report Qt6::Core)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(byway-cli ${sources})
target_link_libraries(byway-cli PRIVATE byway_arguments byway::studies byway::teaching)

file(GLOB sources CONFIGURE_DEPENDS gui/*.cpp)
add_executable(byway ${sources})
target_link_libraries(byway PRIVATE byway_arguments byway::ui)

foreach(target byway_arguments byway-cli byway)
    byway_optimise(${target} -O0)
endforeach()

include(install.cmake)
