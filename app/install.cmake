set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(share ${CMAKE_INSTALL_DATADIR})
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)

install(TARGETS byway byway-cli)
install(FILES ${desktop}/byway.desktop DESTINATION ${share}/applications)
install(FILES ${desktop}/byway.metainfo.xml DESTINATION ${share}/metainfo
    RENAME app.byway.Byway.metainfo.xml)
install(FILES ${desktop}/mime-types.xml DESTINATION ${share}/mime/packages RENAME byway.xml)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/byway.svg
    DESTINATION ${share}/icons/hicolor/scalable/apps)
foreach(program byway byway-cli)
    install(FILES ${desktop}/completion.bash DESTINATION ${share}/bash-completion/completions
        RENAME ${program})
    install(FILES ${desktop}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${share}/doc/byway)
install(FILES ${desktop}/copyright DESTINATION ${share}/doc/byway)
install(FILES ${desktop}/copyright DESTINATION ${share}/doc/libbyway-dev COMPONENT library)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Byway project")
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME byway)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# Qt loads its platform plugins at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter, libopenblas0,\
 qt6-svg-plugins | libqt6svg6 (<< 6.7)")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "graphviz, qt6-wayland")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SUGGESTS libmagics++-data)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libbyway-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libtbb-dev, libhwy-dev, libmetis-dev, libopenblas0")
set(CPACK_COMPONENTS_ALL programs library)
include(CPack)
