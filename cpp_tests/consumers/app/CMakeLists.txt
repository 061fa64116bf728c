# A user's project. It takes arcquad from SOURCE, from the git repository at URL, or else from an
# installed package of version WANTED.
cmake_minimum_required(VERSION 3.20)
project(app LANGUAGES C)
if(NOT ONLY_C)
    enable_language(CXX)
    # Linking arcquad must raise this to C++17.
    set(CMAKE_CXX_STANDARD 11)
endif()

if(SOURCE)
    add_subdirectory("${SOURCE}" arcquad EXCLUDE_FROM_ALL)
elseif(URL)
    include(FetchContent)
    FetchContent_Declare(arcquad GIT_REPOSITORY "${URL}" GIT_TAG release)
    FetchContent_MakeAvailable(arcquad)
else()
    find_package(arcquad ${WANTED} REQUIRED ${PARTS})
    # As another dependency of the project might.
    find_package(arcquad REQUIRED)
endif()

if(ONLY_C)
    set(main main.c)
else()
    set(main main.cpp)
endif()
add_executable(with_shared ${main})
target_link_libraries(with_shared PRIVATE arcquad::arcquad)
add_executable(with_static ${main})
target_link_libraries(with_static PRIVATE arcquad::static)
add_executable(with_either main.c)
target_link_libraries(with_either PRIVATE arcquad::library)

install(TARGETS with_shared with_static)
arcquad_install_runtime(with_shared)
