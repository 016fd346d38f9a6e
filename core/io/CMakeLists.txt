find_package(nlohmann_json 3.10 REQUIRED)
find_package(LibArchive REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(SQLite3 3.36 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Shapelib REQUIRED IMPORTED_TARGET shapelib)
find_package(TIFF 4.5 REQUIRED)
find_library(GEOTIFF_LIBRARY geotiff REQUIRED)
find_path(GEOTIFF_INCLUDE_DIR geotiffio.h PATH_SUFFIXES geotiff libgeotiff REQUIRED)
pkg_check_modules(Proj REQUIRED IMPORTED_TARGET proj>=8)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)

byway_add_library(io)
target_include_directories(byway_io SYSTEM PRIVATE ${OSMIUM_INCLUDE_DIR} ${GEOTIFF_INCLUDE_DIR})
target_compile_definitions(byway_io PRIVATE ZLIB_CONST)
target_link_libraries(byway_io
    PUBLIC byway::core byway::model Qt6::Core
    PRIVATE nlohmann_json::nlohmann_json LibArchive::LibArchive PkgConfig::Shapelib
        TIFF::TIFF ${GEOTIFF_LIBRARY} PkgConfig::Proj SQLite::SQLite3 EXPAT::EXPAT ZLIB::ZLIB Threads::Threads)
# Only this file should parse libosmium's headers, and their time is not worth a higher level.
set_source_files_properties(formats/osm.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
# libgeotiff's headers define macros with everyday names.
set_source_files_properties(layers/raster.cpp layers/raster_system.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON)
