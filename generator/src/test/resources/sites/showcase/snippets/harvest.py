import csv

# region total
def total(path):
    with open(path) as rows:
        return sum(float(row["kg"]) for row in csv.DictReader(rows))
# endregion
