import glob,subprocess,json,time,sys
P='/work/shared/acceptance/problems/'
r={}
for f in sorted(glob.glob(P+'wernick/solvable/*.gcs')+glob.glob(P+'triangles/solvable/*.gcs')+glob.glob(P+'classics/*.gcs')):
    t=time.time();o=subprocess.run([sys.argv[1],'solve',f,'--json','--limit','1','--threads','1'],capture_output=True,text=True).stdout
    j=json.loads(o); r[f[len(P):]]=dict(c=j['constructive'],n=j['count'],steps=j['steps'],t=time.time()-t)
json.dump(r,open(sys.argv[2],'w'))
print(len(r),sum(x['c'] for x in r.values()),sum(x['t'] for x in r.values()))
