cdef int check_states(const int[::1] state_starts, const float[:, ::1] moves, int states) except -1
