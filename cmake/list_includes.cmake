# A build step of drover_add_catalogue. Writes the files that the `preprocessed` sources read to `file_list`, and the
# include `folders` to `folder_list`, as C++ strings relative to `base`.
cmake_minimum_required(VERSION 3.22)
set(files "")
foreach(output IN LISTS preprocessed)
  # The preprocessor marks the start of a file with `# 1 "PATH" 1`. A system header has a 3 after that.
  file(STRINGS "${output}" markers REGEX "^# 1 \"[^<].*\" 1$" ENCODING UTF-8)
  foreach(marker IN LISTS markers)
    string(REGEX REPLACE "^# 1 \"(.*)\" 1$" "\\1" file "${marker}")
    cmake_path(ABSOLUTE_PATH file NORMALIZE)
    list(APPEND files "${file}")
  endforeach()
endforeach()
file(WRITE "${file_list}" "${files}")

list(REMOVE_DUPLICATES folders)
set(strings "")
foreach(folder IN ITEMS ${folders})
  file(RELATIVE_PATH path "${base}" "${folder}")
  string(APPEND strings "R\"path(${path})path\",\n")
endforeach()
file(CONFIGURE OUTPUT "${folder_list}" CONTENT "@strings@" @ONLY)
