include(CMakePackageConfigHelpers)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Byway)
set(include ${CMAKE_INSTALL_INCLUDEDIR}/byway)

set_target_properties(byway_core PROPERTIES EXPORT_NAME core)
install(TARGETS byway_core EXPORT BywayTargets ARCHIVE COMPONENT library INCLUDES DESTINATION ${include})
install(EXPORT BywayTargets NAMESPACE byway:: DESTINATION ${package} COMPONENT library)
write_basic_package_version_file(BywayConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES BywayConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/BywayConfigVersion.cmake
    DESTINATION ${package} COMPONENT library)

# byway.h, and what it needs to compile. The test library.installed fails if one is missing.
install(FILES include/byway.h DESTINATION ${include} COMPONENT library)
foreach(header analysis/advice analysis/analysis_options analysis/damage analysis/demands
        analysis/gravity analysis/harm analysis/impact analysis/link_pairs analysis/load
        analysis/scenario_options analysis/access analysis/availability analysis/bounds
        analysis/disjoint_routes analysis/link_plan analysis/repair_order
        analysis/equilibrium/closures analysis/equilibrium/delay analysis/equilibrium/equilibrium
        graph/graph graph/ids graph/length graph/path graph/query graph/reweighting
        paper/tables/explanation paper/tables/level paper/tables/priorities paper/tables/tuning
        paper/products/choice oracles/hierarchy/hierarchy oracles/registry/build
        routing/builder routing/oracle routing/router routing/search
        support/control support/random)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${header}.h DESTINATION ${include}/core/${folder} COMPONENT library)
endforeach()
