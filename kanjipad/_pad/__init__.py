"""The pad: its window, input and output. `launch.run_pad` opens it."""
