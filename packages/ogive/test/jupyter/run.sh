#!/usr/bin/env bash
# Runs a notebook through Jupyter's own nbconvert, with the built kernel, and checks what is saved.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
cp "$here/study.ipynb" .
export JUPYTER_DATA_DIR="$folder/data" JUPYTER_RUNTIME_DIR="$folder/runtime"

nbconvert() { /usr/bin/python3 -m nbconvert --log-level=WARN "$@"; }

# holds FILE TEXT...
holds() {
  local file=$1 text
  shift
  for text in "$@"; do
    grep -qF -- "$text" "$file" || { echo "$file does not hold: $text" >&2; exit 1; }
  done
}

node "$here/../../bin.js" kernel install --user
nbconvert --execute --inplace study.ipynb
nbconvert --to html study.ipynb
nbconvert --to latex study.ipynb

# R gives -5.344 for the slope of lm(mpg ~ wt, mtcars), and 20.090625 for the mean.
holds study.ipynb '"image/svg+xml"' '20.090625' 'In [4], line 2, column 6'
holds study.html '>Mazda RX4</t' '5.344' 'image/svg+xml;base64' 'Did you mean'
holds study.tex '\begin{tabular}' '5.344' '\adjustimage' 'study_files/study_'
echo "The notebook ran, and its tables and chart are in the HTML and the LaTeX."
