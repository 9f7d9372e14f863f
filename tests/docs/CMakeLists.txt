gusset_add_script_test(Docs.Manual manual_test.py)
gusset_add_script_test(Docs.Release release_test.py)
