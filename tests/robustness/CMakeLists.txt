foreach(name bad_files interruption old_output ordinary_files random_frames)
    gusset_add_script_test(${name} ${name}_test.py)
endforeach()
