gusset_add_script_test(Exports.Tables tables_test.py)
gusset_add_script_test(Exports.ShopLists shop_lists_test.py)

gusset_add_test(workbook_test workbook_test.cpp)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
target_link_libraries(workbook_test PRIVATE PkgConfig::ZIP)
add_dependencies(workbook_test gusset_plugins)
