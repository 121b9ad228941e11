# Cucumber selects features by their files. ProgrammeParser puts the selected tests in this one's place.
