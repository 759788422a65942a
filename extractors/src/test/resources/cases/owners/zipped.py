#> callbacks name=readers kind=element calls=1
#> callbacks name=writers kind=element calls=1
def copy(readers, writers):
    for index, (read, write) in enumerate(zip(readers, writers)):
        #> call_sites name=readers
        data = read()
        #> call_sites name=writers
        write(data)
