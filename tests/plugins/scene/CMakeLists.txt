gusset_add_script_test(Exports.Scenes scenes_test.py)
