gusset_add_script_test(Exports.Place place_test.py)
