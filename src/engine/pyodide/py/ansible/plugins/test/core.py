from jinja_live.templating import built_ins

globals().update(built_ins('test', 'changed failed falsy match regex search skipped success truthy version_compare'))
