gusset_add_script_test(Exports.Place place_test.py)
gusset_add_script_test(Exports.Select select_test.py)
