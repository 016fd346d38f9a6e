find_package(Boost 1.74 REQUIRED)
find_package(TBB REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS
    analysis/*.cpp builders/*.cpp graph/*.cpp oracle/*.cpp paths/*.cpp support/*.cpp)
add_library(byway_core STATIC ${sources})
add_library(byway::core ALIAS byway_core)
target_compile_features(byway_core PUBLIC cxx_std_20)
target_include_directories(byway_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(byway_core PRIVATE $<BUILD_INTERFACE:Boost::headers> TBB::tbb)
target_compile_definitions(byway_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
set_target_properties(byway_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
