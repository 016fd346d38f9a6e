file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(byway_ui STATIC ${sources})
add_library(byway::ui ALIAS byway_ui)
byway_automoc(byway_ui)
target_link_libraries(byway_ui PUBLIC byway::io Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
target_compile_definitions(byway_ui PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
# The window's time goes to Qt's own painting; more than this only slows the build.
target_compile_options(byway_ui PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(byway_ui PRIVATE
    <QtWidgets> <ranges> <random> <stop_token> <variant> <span> <set>)

set(folder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB resources CONFIGURE_DEPENDS ${folder}/examples/* ${folder}/icons/*
    ${folder}/lessons/* ${folder}/*.qss)
qt_add_resources(byway_ui byway_resources PREFIX / BASE ${folder} FILES ${resources})
