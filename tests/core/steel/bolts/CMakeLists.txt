gusset_add_script_test(Drill.Holes holes_test.py)
gusset_add_script_test(Drill.Outputs outputs_test.py)
