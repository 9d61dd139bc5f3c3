cmake_minimum_required(VERSION 3.21)
project(lander C)
add_library(lander lander.c)
