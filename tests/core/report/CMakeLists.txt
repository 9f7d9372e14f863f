gusset_add_script_test(Report.Unused unused_test.py)
gusset_add_script_test(Report.Notices notices_test.py)
