cmake_minimum_required(VERSION 3.21)
project(app C)

find_package(unitgen REQUIRED)
unitgen_add_library(shop_units SPEC shop.yaml)

add_executable(app main.c)
target_link_libraries(app PRIVATE shop_units)
