find_package(Boost 1.74 REQUIRED)

byway_add_library(ui)
byway_automoc(byway_ui)
target_link_libraries(byway_ui
    PUBLIC byway::core byway::model byway::io byway::studies byway::teaching Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::Svg Boost::headers)
target_compile_definitions(byway_ui PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
# The window's time goes to Qt's own painting, so a higher level only slows the build.
byway_optimise(byway_ui -O1)

set(folder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB resources CONFIGURE_DEPENDS ${folder}/examples/* ${folder}/icons/*
    ${folder}/lessons/* ${folder}/web/*.js ${folder}/web/*.css ${folder}/*.qss ${folder}/*.json)
qt_add_resources(byway_ui byway_resources PREFIX / BASE ${folder} FILES ${resources})
