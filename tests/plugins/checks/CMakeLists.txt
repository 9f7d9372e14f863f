gusset_add_script_test(Checks.Bolts bolts_test.py)
gusset_add_script_test(Checks.Solids solids_test.py)
gusset_add_script_test(Checks.Revisions revisions_test.py)
gusset_add_script_test(Checks.Sharing sharing_test.py)
