package main

import (
	_ "embed"
	"fmt"
	"os/exec"
)

// A rival is a Python library, with the script that times it.
type rival struct{ module, script string }

var (
	//go:embed timing.py
	timingScript string
	//go:embed pomegranate_rival.py
	pomegranateScript string
	//go:embed nltk_rival.py
	nltkScript string

	pomegranate = rival{"pomegranate", pomegranateScript}
	nltk        = rival{"nltk", nltkScript}
)

func (r rival) command(python string) []string {
	return []string{python, "-c", timingScript + r.script}
}

// version returns the rival's version, or says how to install it.
func (r rival) version(python string) (string, error) {
	version, err := output(exec.Command(python, "-c", fmt.Sprintf("import %s as m; print(m.__version__)", r.module)))
	if err != nil {
		return "", fmt.Errorf("%s cannot import %s: install the package python3-%[2]s\n%w", python, r.module, err)
	}
	return version, nil
}
